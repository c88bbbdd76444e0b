std = "lua51"
max_line_length = 120
read_globals = {
  "plan", "character", "trait", "mood", "relation", "aspect", "aspects", "network", "action", "external", "belief",
  "kind", "lines", "words", "ANY", "ARG", "var",
}
files["**/*_test.lua"] = { read_globals = { "test" } }
exclude_files = { "**/testdata/**" }
