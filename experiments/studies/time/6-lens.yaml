title: A pulse on a lens
description: A front runs to the right through a dense spot, which delays its middle and so brings it to a focus.
let: {a: 5, start: -1}
dimensions: 2
kernel: gaussian
delta: 0.02
l: 2
medium: {density: 1 + 1.5*exp(-6*(x^2 + y^2))}
time:
  end: 3.2
  frames: 81
  displacement: exp(-(a*(x - start))^2 - (y/1.3)^8)
  velocity: 2*a^2*(x - start)*exp(-(a*(x - start))^2 - (y/1.3)^8)
probes: [[0.7, 0], [0.7, 0.9]]
discretization: {type: fourier, tolerance: 1e-5}
expect:
  - {name: The tolerance is met, of: l2, max: 1e-5}
  - {name: The estimate is honest, of: l2/estimate, max: 1}
