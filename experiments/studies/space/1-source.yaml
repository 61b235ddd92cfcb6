title: A source against the radial solution
description: >
  Away from a Gaussian source the exact solution is F exp(ik̃r)/r, with F in closed form. The layer takes
  the spherical wave through its faces, edges and corners alike.
dimensions: 3
kernel: gaussian
k: 4
delta: 0.1
l: 1
let: {a: 4}
source: exp(-a^2*(x^2 + y^2 + z^2))
discretization: {type: galerkin, tolerance: 1e-4}
figures:
  - {name: solution, title: The field in the plane z = 0, plot: solution, slice: {z: 0}}
  - name: radial
    title: The modulus along the x axis and the radial solution
    plot: solution
    parts: abs
    cut: {y: 0, z: 0}
    guides:
      - formula: (pi/a^2)^1.5*exp(ktilde_re^2*(delta^2 - 1/a^2)/4)/(4*pi*abs(x))
        label: $|F|/r$
expect:
  - {name: The layer leaves four digits, of: l2, max: 1e-4}
  - {name: The estimate is honest, of: l2/estimate, max: 1}
  - name: The far field is that of the radial solution
    of: radiated
    equals: (pi/a^2)^3*exp(ktilde_re^2*(delta^2 - 1/a^2)/2)/(4*pi)
    tolerance: 0.01%
