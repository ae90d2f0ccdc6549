-- run: check --types Absent.hs
checked = "all the same"

-- > unreadable.hs:
-- > checked :: String
-- > Absent.hs: error: cannot read this file: No such file or directory [unreadable-file]
-- > exit 2
