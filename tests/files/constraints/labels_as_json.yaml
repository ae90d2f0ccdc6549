# run: solve --format json
- {label: first, equal: x == Bool, trust: low}
- {label: second, equal: x == Int}

# > {"version":1,"file":"labels_as_json.yaml","ok":false,"types":[{"name":"x","type":"Int"}],"diagnostics":[{"severity":"error","stage":"type","code":"type-mismatch","message":"`first` cannot hold: its types do not match","file":"labels_as_json.yaml","span":{"start":{"line":2,"column":3},"end":{"line":2,"column":47}},"label":"first","actual":"Int","expected":"Bool","actualLabel":"the left side is","expectedLabel":"but the right side is","alternatives":[{"file":"labels_as_json.yaml","span":{"start":{"line":3,"column":3},"end":{"line":3,"column":35}},"label":"second","actual":"Bool","expected":"Int"}],"related":[{"file":"labels_as_json.yaml","span":{"start":{"line":3,"column":3},"end":{"line":3,"column":35}},"label":"second","message":"`Int` comes from `second`"}],"hints":[],"fixes":[]}]}
# > exit 1
