mood "joy" { half_life = "50m", high = "cheerful", low = "glum" }
mood "fear" { half_life = "15m", high = "afraid", low = "calm" }
mood "anger" { half_life = "40m", high = "cross", low = "at peace" }
mood "pride" { half_life = "5h", high = "proud", low = "ashamed" }

relation "liking" { half_life = "20d", high = "fond of", low = "cool towards" }
relation "gratitude" { half_life = "10d", high = "grateful to", low = "ungrateful to" }
relation "grudge" { half_life = "10d", high = "resentful of", low = "forgiving of" }
