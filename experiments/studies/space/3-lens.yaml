title: A lens whose focus moves with the horizon
description: >
  A dense ball with a soft edge focuses a plane wave. A wider horizon shortens the waves more in the lens than
  around it, so the lens bends them more and the focus moves in.
dimensions: 3
kernel: gaussian
k: 9
l: 1
medium: {density: 1 + 0.8*exp(-(4*(x^2 + y^2 + z^2))^2)}
incident: {direction: [1, 0, 0]}
discretization: {type: fourier, tolerance: 1e-4}
reference: none
sweep:
  delta: [0.01, 0.07, 0.11]
output: {solutions: false}
figures:
  - {name: lens, title: The modulus in the plane z = 0, plot: solution, parts: abs, slice: {z: 0}}
  - {name: axis, title: The modulus along the lens's axis, plot: solution, parts: abs, cut: {y: 0, z: 0}}
  - {name: slices, title: The three planes through the centre, plot: solution, parts: re, where: {delta: 0.11}}
expect:
  - {name: The local focus lies near the lens's back, of: peak_x, min: 0.52, where: {delta: 0.01}}
  - {name: The widest horizon draws it in, of: peak_x, max: 0.5, where: {delta: 0.11}}
  - {name: No flux is lost, of: extinction_cross_section/scattering_cross_section, equals: 1, tolerance: 1e-4}
