title: A bulk lossy medium
description: >
  With ρ = 1 + iη everywhere, a pulse sends out waves with the complex root of μ(k̃) = k²ρ. For the
  exponential kernel that is k √(ρ/(1 - δ²k²ρ)), so the horizon adds to the damping.

let: {eta: 0.1}
kernel: exponential
k: 4
delta: 0.1
l: 6
source: exp(-(5*x)^2)
medium: {density: 1 + i*eta}
sweep:
  let.eta: [0.01, 0.03, 0.1, 0.3, 1]

labels: {eta: '$\eta$'}

figures:
  - {name: decay, title: The modulus of the field, curves: solution, parts: abs, yscale: log, layers: false}
  - name: damping
    title: The damping, beside the local medium's
    x: eta
    y: ktilde_im
    guides: [{formula: k*im(sqrt(1 + i*eta)), label: local}]

expect:
  - {name: The damping is that of the closed form, of: ktilde_im, equals: k*im(sqrt((1 + i*eta)/(1 - (delta*k)^2*(1 + i*eta)))), tolerance: 1e-12}
  - {name: The layer's solution is that of the method with none, of: l2, max: 1e-8}
