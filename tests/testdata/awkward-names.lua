-- Names that a page or a spreadsheet could mistake for code.
plan "<script>document.title='run'</script>" { goal = "g", propensities = { openness = 1 }, run = function() end }
plan "=1+1" { goal = "g", propensities = { openness = -1 }, run = function() end }
plan "idle, \"quoted\"" { goal = "never", run = function() end }
