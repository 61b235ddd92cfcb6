title: A source in the layer's box
description: >
  A Gaussian source near a corner. Away from it the exact solution is a multiple of the Hankel function
  H0(k̃r), so its far field has a closed form. The rings leave the square unbent, also at the corner.
dimensions: 2
kernel: gaussian
k: 9
delta: 0.05
l: 1.5
let: {a: 8}
source: exp(-a^2*((x - 0.6)^2 + (y - 0.6)^2))
figures:
  - {name: solution, title: The field and its decay in the layer, plot: solution, parts: re}
  - {name: decay, title: The modulus falls by many digits towards each wall, plot: solution, zscale: log, zrange: {min: 1e-10}}
  - {name: corner, title: The nearest corner, plot: solution, parts: re, xrange: {min: 1}, yrange: {min: 1}, zrange: {min: -3e-3, max: 3e-3}}
  - {name: error, title: The error against the exact solution, plot: error}
  - {name: diagonal, title: Along the diagonal through the corner, plot: solution, parts: re, cut: {from: [-2.2, -2.2], to: [2.2, 2.2]}}
expect:
  - {name: The layer leaves eight digits, of: l2, max: 1e-8}
  - {name: The estimate is honest, of: l2/estimate, max: 1}
  - name: The far field is that of the Hankel solution
    of: radiated
    equals: (pi/a^2*exp(ktilde_re^2*(delta^2 - 1/a^2)/4))^2/(4*ktilde_re)
    tolerance: 1e-6%
