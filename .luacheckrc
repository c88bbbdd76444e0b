std = "lua51"
max_line_length = 120
read_globals = { "plan", "character", "trait", "mood", "relation", "action", "ANY" }
exclude_files = { "**/testdata/**" }
