# The box of Chang, Su, Akin and Sah (2017): all 78,125 rules on 4x4x4 over Z_5.
# The keys are the flags of `kronca sweep`. Weights that are left out take every value.
p: 5
shape: 4x4x4
boundary: null
out: results/paper
