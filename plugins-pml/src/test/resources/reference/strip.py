"""u(0, 0) of the local equation at k = 3 for the source exp(-40 r²), in a density that varies in y alone."""
import numpy as np


def across(xi, pieces, k=3, n=40):
    """g(0), where -g'' + (xi² - k² rho) g = exp(-40 y²) and g is outgoing: Chebyshev collocation on pieces."""
    t = -np.cos(np.pi * np.arange(n) / (n - 1))
    basis = np.polynomial.chebyshev
    d = basis.chebvander(t, n - 2) @ basis.chebder(np.eye(n)) @ np.linalg.inv(basis.chebvander(t, n - 1))
    a, b = np.zeros((n * len(pieces),) * 2, complex), np.zeros(n * len(pieces), complex)
    slopes = [2 * d / (to - start) for start, to, _ in pieces]
    for p, (start, to, rho) in enumerate(pieces):
        own = slice(p * n, p * n + n)
        a[own, own] = -slopes[p] @ slopes[p] + (xi**2 - k * k * rho) * np.eye(n)
        b[own] = np.exp(-40 * (start + (to - start) * (t + 1) / 2) ** 2)
        first, last = p * n, p * n + n - 1
        a[[first, last]], b[[first, last]] = 0, 0
        decay = np.sqrt(xi**2 - k * k * rho)
        if p == 0:
            a[first, own] = slopes[p][0] - decay * np.eye(n)[0]
        else:
            a[first, [first - 1, first]] = 1, -1
        a[last, own] = slopes[p][-1]
        if p + 1 == len(pieces):
            a[last, last] += decay
        else:
            a[last, last + 1 : last + 1 + n] = -slopes[p + 1][0]
    return np.linalg.solve(a, b)[n * [start for start, _, _ in pieces].index(0)]


def centre(pieces):
    """The Fourier integral in x, on a path that passes below the poles and branch points."""
    s, w = np.polynomial.legendre.leggauss(80)
    corners = [0, 1 - 1j, 7 - 1j, 10, 80]
    return sum(
        weight * (to - start) / 2 * np.exp(-xi * xi / 160) * across(xi, pieces)
        for start, to in zip(corners, corners[1:])
        for xi, weight in zip(start + (to - start) * (s + 1) / 2 + 0j, w)
    ) / np.sqrt(40 * np.pi)


print("strip", centre([(-1, -0.25, 1), (-0.25, 0, 4), (0, 0.25, 4), (0.25, 1, 1)]))
print("half-plane", centre([(-1, 0, 1), (0, 0.25, 1), (0.25, 1, 4)]))
