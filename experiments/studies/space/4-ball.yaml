title: A ball against Mie's series
description: >
  Under the kernel exp(-r)/r a ball of constant density has a Mie series, which gives the cross section below.
  No grid follows a curved jump, so the error falls slowly: about three digits are reached.
dimensions: 3
kernel: {type: formula, gamma: exp(-r)/r}
k: 3
delta: 0.1
l: 0.6
medium: {density: 1 + (x^2 + y^2 + z^2 < 0.25)}
incident: {direction: [1, 0, 0]}
discretization: {type: fourier, tolerance: 1e-2}
reference: none
output: {solutions: false}
figures:
  - {name: ball, title: The field in the plane z = 0, plot: solution, slice: {z: 0}}
  - {name: far-field, title: The far field, plot: far_field, parts: abs}
expect:
  - {name: The cross section is Mie's, of: scattering_cross_section, equals: 1.17954, tolerance: 0.3%}
