-- run: check --expect absent::Int
present = not 'a'

-- > bad_expectation.hs: error: --expect 'absent::Int': the file does not define `absent` at its top level [wrong-usage]
-- > exit 2
