-- run: check --format json --solver variational
{-# LANGUAGE CPP #-}
#if A && !B
x = y
#endif

-- > {"version":1,"file":"json.hs","ok":false,"types":[],"diagnostics":[{"severity":"error","stage":"scope","code":"unknown-name","message":"the variable `y` is not in scope","file":"json.hs","span":{"start":{"line":4,"column":5},"end":{"line":4,"column":6}},"when":"A && !B","example":{"A":true,"B":false},"alternatives":[],"related":[],"hints":[],"fixes":[]}]}
-- > exit 1
