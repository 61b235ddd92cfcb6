kernel: exponential
l: 1
medium: {density: 1 + 3*(abs(x) < 0.8)*(sin(5*pi*x) > 0)}
incident: left
reference: none
sweep:
  delta: [1e-8, 0.03, 0.05]
  k: {from: 2, to: 7, step: 0.05}
figures:
  - {name: stack, x: k, y: reflectance, yscale: linear, width: 6in, height: 2.4in}
