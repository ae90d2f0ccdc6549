-- run: check --format json
yes = True
both = [yes, 'n']

-- > {"version":1,"file":"json.hs","ok":false,"types":[{"name":"yes","type":"Bool"}],"diagnostics":[{"severity":"error","stage":"type","code":"type-mismatch","message":"this element has the wrong type for its list","file":"json.hs","span":{"start":{"line":3,"column":14},"end":{"line":3,"column":17}},"actual":"Char","expected":"Bool","actualLabel":"`'n'` has type","expectedLabel":"but each element must be","alternatives":[{"file":"json.hs","span":{"start":{"line":3,"column":9},"end":{"line":3,"column":12}},"actual":"Bool","expected":"Char"},{"file":"json.hs","span":{"start":{"line":2,"column":7},"end":{"line":2,"column":11}},"actual":"Bool","expected":"Char"}],"related":[{"file":"json.hs","span":{"start":{"line":2,"column":7},"end":{"line":2,"column":11}},"message":"`Bool` is needed because of `True`"}],"hints":[],"fixes":[{"title":"make it a tuple","edits":[{"file":"json.hs","span":{"start":{"line":3,"column":8},"end":{"line":3,"column":18}},"text":"(yes, 'n')"}]}]}]}
-- > exit 1
