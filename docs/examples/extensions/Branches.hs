answer yes = if yes then 'y' else reverse (words "o n")
