title: Convergence in the degree
description: On a fixed mesh the error of a smooth problem falls exponentially with the degree.
dimensions: 2
kernel: gaussian
k: 4
delta: 0.1
l: 1.5
medium: {density: 1 + 0.8*exp(-10*(x^2 + y^2))}
incident: {angle: 0.5}
pml: {d: 1.5}
discretization: {type: galerkin, h: 0.375}
sweep:
  discretization.degree: [4, 6, 8, 10, 12]
output: {solutions: false}
figures:
  - {name: degree, title: The error against the degree, x: discretization.degree, xlabel: degree, y: [l2, h1], overlay: true, xscale: linear}
expect:
  - {name: Each degree gains a factor of four or more, of: l2, against: discretization.degree, rate: {max: -1.4}}
  - {name: Degree 12 has eight digits, of: l2, where: {discretization.degree: 12}, max: 1e-8}
