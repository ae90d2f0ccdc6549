-- run: check
a x = [[[[[[[[[[x]]]]]]]]]]
b x = a (a (a (a (a (a (a (a (a (a x)))))))))
c x = b (b (b (b (b (b (b (b (b (b x)))))))))
d x = c (c (c (c (c (c (c (c (c (c x)))))))))
e x = d (d x)

-- > limit.hs:5:1: error: a type is nested more than 10000 deep [limit]
-- >   5 | d x = c (c (c (c (c (c (c (c (c (c x)))))))))
-- >     | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
-- > exit 1
