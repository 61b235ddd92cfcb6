title: The spurious reflection at a change of horizon
description: >
  The material is uniform, and the horizon doubles over a ramp. Locally nothing would come back.
  A ramp shorter than a quarter of a wavelength gains little on a jump. Past that the reflection
  falls as the n-th power of its length, where the n-th derivative of δ is the first to jump.

kernel: gaussian
k: 2*pi
delta: 0.03
l: 4
let: {w: 1, order: 1}
incident: left
reference: none
output: {solutions: false}
cases:
  - {let.order: 1, medium: {horizon: '1.5 + max(-0.5, min(0.5, x/w))'}}
  - {let.order: 2, medium: {horizon: '1.5 + sin(pi*max(-0.5, min(0.5, x/w)))/2'}}
sweep:
  let.w: {from: 1/16, to: 4, step: 1/32}

labels: {w: the ramp's length in wavelengths, order: '$n$'}

figures:
  - {name: reflection, title: 'The reflection of a straight ramp (n = 1) and of a sine (n = 2)', x: w, y: sqrt(reflectance), ylabel: '$|r|$', series: order, xscale: log, yscale: log}

expect:
  - {name: A short ramp reflects as a jump does, of: sqrt(reflectance), where: {w: 1/16}, min: 0.01, max: 0.03}
  - {name: A long ramp's reflection is bounded by a power of its length, of: sqrt(reflectance)*w^order, where: {w: {min: 1}}, max: 0.005}
  - {name: The flux balances, of: absorptance, equals: 0, tolerance: 1e-8}
