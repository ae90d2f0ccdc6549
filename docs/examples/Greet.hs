greet :: String -> String
greet name = "Hello, " ++ name

everyone = map greet [True, False]
