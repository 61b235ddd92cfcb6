"""Writes jumps.csv: the solution for the source 1 on (-1, 1) under the kernel 2/r on r < 1.

Its symbol is 4 Cin(xi delta)/delta^2. Up to a large xi the integral runs along a path that dips below the
pole; beyond, the symbol is expanded about its logarithm and each term goes to QUADPACK's Fourier rule.
"""

import numpy as np
from scipy.integrate import quad
from scipy.special import roots_legendre, sici

K, DELTA, TOP = 3.0, 0.5, 30000.0


def symbol(xi):
    z = xi * DELTA
    return 4 * (np.euler_gamma + np.log(z) - sici(z)[1]) / DELTA**2


def smooth(xi):
    return 1 / (4 * (np.euler_gamma + np.log(xi * DELTA)) / DELTA**2 - K**2)


def beyond(amplitude, weight, frequency):
    """From TOP on, by decades until the rule for an infinite range sees an oscillation."""
    sign = np.sign(frequency) if weight == "sin" else 1
    start, total, w = TOP, 0, abs(frequency)
    while start * w < 100:
        total += quad(amplitude, start, 10 * start, weight=weight, wvar=w, epsabs=1e-16)[0]
        start *= 10
    scaled = quad(lambda t: amplitude(t / w) / w, start * w, np.inf, weight=weight, wvar=1, epsabs=1e-14)
    return sign * (total + scaled[0])


def step(x):
    """The integral of sin(xi x)/(pi xi (mu - k^2)) over xi > 0."""
    nodes, weights = roots_legendre(20)
    t = (np.arange(4 * TOP)[:, None] + (1 + nodes) / 2) / 4
    inside = t < 6
    xi = t - 1j * inside * np.sin(np.pi * t / 6)
    slope = 1 - 1j * inside * np.pi / 6 * np.cos(np.pi * t / 6)
    near = np.sum(weights / 8 * slope * np.sin(xi * x) / xi / (symbol(xi) - K**2))
    far = beyond(lambda xi: smooth(xi) / xi, "sin", x)
    for side in (1, -1):
        far += side * beyond(lambda xi: 2 * smooth(xi) ** 2 / (xi**2 * DELTA**3), "cos", x - side * DELTA)
    return (near + far) / np.pi


if __name__ == "__main__":
    print("x,re,im")
    for x in (0.2, 0.5001, 0.999, 0.9999999, 1.00001, 1.4999, 2.7):
        u = step(x + 1) - step(x - 1)
        print(f"{x},{u.real:.14f},{u.imag:.14f}")
