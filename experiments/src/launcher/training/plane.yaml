dimensions: 2
kernel: gaussian
k: 2
delta: 0.05
l: 1
medium: {density: 1 + exp(-20*(x^2 + y^2))}
incident: {angle: 0}
discretization: {type: galerkin, tolerance: 1e-3}
