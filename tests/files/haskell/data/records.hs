-- run: check --types
data Entry a = Entry {key :: String, value :: a} | Blank {key :: String}

blank = Blank {key = ""}

rename name entry = entry {key = name}

-- An update may change the type.
forget entry = entry {value = ()}

isBlank Blank {} = True
isBlank Entry {key = name} = null name

-- > blank :: Entry a
-- > rename :: String -> Entry a -> Entry a
-- > forget :: Entry a -> Entry ()
-- > isBlank :: Entry a -> Bool
-- > exit 0
