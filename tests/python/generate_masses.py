"""Prints tests/data/masses.csv anew, for the waves that it lists. That takes some minutes.

It solves the equations of docs/initial_data.md in another way than the library: with rational
Chebyshev functions in r, spherical harmonics in angle, and GMRES preconditioned by the flat
Laplacian. Only the linear wave comes from ttwave.
"""

import numpy as np
from scipy.sparse.linalg import LinearOperator, gmres
from scipy.special import sph_legendre_p_all
from support import SOURCE, table, wave_of


class Grid:
    def __init__(self, n, lmax, length):
        self.n, self.lmax, self.length = n, lmax, length
        self.angle = np.pi * (np.arange(n)[::-1] + 0.5) / n
        self.x = x = np.cos(self.angle)
        self.r = r = length * (1 + x) / (1 - x)
        k = np.arange(n)
        self.to_chebyshev = np.cos(np.outer(k, self.angle)) * np.where(k, 2, 1)[:, None] / n
        dx = (k * np.sin(np.outer(self.angle, k)) / np.sin(self.angle)[:, None]) @ self.to_chebyshev
        # Every field is (1 - x) times a polynomial, and so vanishes at infinity.
        d = ((1 - x) ** 2 / (2 * length))[:, None] * ((1 - x)[:, None] * dx - np.eye(n)) / (1 - x)
        self.dr = d
        mu, self.weight = np.polynomial.legendre.leggauss(lmax + 3)
        self.theta, self.nphi = np.arccos(mu), 2 * lmax + 6
        self.P, self.dP = (
            p[:, : lmax + 1] for p in sph_legendre_p_all(lmax, lmax, self.theta, diff_n=1)
        )
        th, ph = np.meshgrid(
            self.theta, 2 * np.pi * np.arange(self.nphi) / self.nphi, indexing="ij"
        )
        s, c = np.sin(th), np.cos(th)
        self.e = np.array(
            [
                [s * np.cos(ph), s * np.sin(ph), c],
                [c * np.cos(ph), c * np.sin(ph), -s],
                [-np.sin(ph) / s, np.cos(ph) / s, 0 * s],
            ]
        )[:, :, None]
        self.R = r[:, None, None]
        self.points = self.e[0] * self.R
        radial = r[:, None] ** 2 * (d @ d) + 2 * r[:, None] * d
        self.inverse = np.array(
            [np.linalg.inv(radial - l * (l + 1) * np.eye(n)) * r**2 for l in range(lmax + 1)]
        )

    def modes(self, f):
        f = np.fft.rfft(f)[..., : self.lmax + 1] * (2 * np.pi / self.nphi)
        return np.einsum("lmt,rtm->rlm", self.P * self.weight, f, optimize=True)

    def values(self, a, P=None):
        return (
            np.fft.irfft(
                np.einsum("lmt,rlm->rtm", self.P if P is None else P, a, optimize=True), self.nphi
            )
            * self.nphi
        )

    def gradient(self, f):
        a = self.modes(f)
        return (
            self.e[0] * np.tensordot(self.dr, f, 1)
            + self.e[1] * self.values(a, self.dP) / self.R
            + self.e[2] * self.values(a * 1j * np.arange(self.lmax + 1)) / self.R
        )

    def poisson(self, f):
        return self.values(np.einsum("lrs,slm->rlm", self.inverse, self.modes(f), optimize=True))

    def at(self, f, point):
        r = np.linalg.norm(point)
        x = (r - self.length) / (r + self.length)
        row = (1 - x) * np.cos(np.arange(self.n) * np.arccos(x)) @ self.to_chebyshev / (1 - self.x)
        P = sph_legendre_p_all(self.lmax, self.lmax, np.arctan2(np.hypot(*point[:2]), point[2]))[0][
            :, : self.lmax + 1
        ]
        m = np.arange(self.lmax + 1)
        return float(
            (
                np.tensordot(row, self.modes(f), 1)
                * P
                * np.where(m, 2, 1)
                * np.exp(1j * m * np.arctan2(point[1], point[0]))
            )
            .sum()
            .real
        )

    def integral(self, f):
        """Over all space, by Fejer's rule."""
        k = np.arange(self.n)
        weights = np.where(k % 2, 0, 2 / (1 - (k - k % 2) ** 2.0)) @ self.to_chebyshev
        shells = self.modes(f)[:, 0, 0].real * np.sqrt(4 * np.pi)
        return float(weights @ (shells * self.r**2 * 2 * self.length / (1 - self.x) ** 2))


def free_data(wave, t, points):
    """The metric of determinant 1, its inverse, derivatives, Christoffel symbols and Ricci scalar,
    and then M^ij and its divergence."""
    jet = wave.jet(t, *points, order=2)
    h, dg, ddg = (np.moveaxis(part, (0, 1, 2), (-3, -2, -1)) for part in (jet.h, jet.d, jet.dd))
    g, ddg = h + np.eye(3)[:, :, None, None, None], ddg[:, 1:]
    stacked = np.moveaxis(g, (0, 1), (-2, -1))
    if np.linalg.eigvalsh(stacked).min() <= 0:
        raise ValueError("not positive definite")
    chi, inv = (
        np.linalg.det(stacked) ** (-1 / 3),
        np.moveaxis(np.linalg.inv(stacked), (-2, -1), (0, 1)),
    )
    e = np.einsum
    mixed = e("ij...,ajk...->aik...", inv, dg)
    dl = -e("aii...->a...", mixed) / 3  # of log chi
    ddl = (e("aij...,bji...->ab...", mixed, mixed[1:]) - e("ij...,abij...->ab...", inv, ddg)) / 3
    ddg = chi * (
        ddg
        + e("a...,bij...->abij...", dl, dg[1:])
        + e("b...,aij...->abij...", dl[1:], dg)
        + e("ab...,ij...->abij...", ddl + e("a...,b...->ab...", dl, dl[1:]), g)
    )
    dg, g, inv = chi * (dg + e("a...,ij...->aij...", dl, g)), chi * g, inv / chi
    d, dd = dg[1:], ddg[1:]
    lower = (e("jik...->ijk...", d) + e("kij...->ijk...", d) - d) / 2
    gamma = e("il...,ljk...->ijk...", inv, lower)
    contracted = e("jk...,ijk...->i...", inv, gamma)
    up = e("ja...,iak...->ijk...", inv, e("kb...,iab...->iak...", inv, gamma))
    ricci = (
        e("ik...,ik...->...", inv, e("jl...,ijkl...->ik...", inv, dd))
        - e("ij...,ij...->...", inv, e("kl...,ijkl...->ij...", inv, dd))
        + e("ijk...,ijk...->...", lower, up)
        - e("ij...,i...,j...->...", g, contracted, contracted)
    )
    M, dM = -dg[0] / 2, -ddg[0] / 2
    divergence = (
        e("jk...,kji...->i...", inv, dM)
        - e("l...,li...->i...", contracted, M)
        - e("lki...,kl...->i...", gamma, e("kj...,jl...->kl...", inv, M))
    )
    return (
        g,
        inv,
        d,
        gamma,
        ricci,
        e("ia...,aj...->ij...", inv, e("jb...,ab...->aj...", inv, M)),
        e("ij...,j...->i...", inv, divergence),
    )


def invert(operator, rhs):
    flat = LinearOperator(
        (rhs.size,) * 2, lambda v: operator(v.reshape(rhs.shape)).ravel(), dtype=float
    )
    answer, failed = gmres(flat, rhs.ravel(), rtol=1e-11, restart=80, maxiter=2)
    if failed:
        raise RuntimeError("GMRES did not converge")
    return answer.reshape(rhs.shape)


def solve(wave, t, grid):
    """The ADM mass, and psi - 1 on the grid."""
    e = np.einsum
    g, inv, d, gamma, ricci, M, div_M = free_data(wave, t, grid.points)
    delta = np.eye(3)[:, :, None, None, None]

    def divergence(v):
        return sum(grid.gradient(v[i])[i] for i in range(3))

    def killing(W):
        dW = np.array([grid.gradient(w) for w in W])  # [i, k] = d_k W^i
        DW = e("jk...,ik...->ij...", inv, dW + e("ikl...,l...->ik...", gamma, W))
        return DW + DW.swapaxes(0, 1) - 2 / 3 * inv * e("ii...->...", dW), dW

    def vector(W):
        LW, dW = killing(W)
        source = e("ijk...,jk...->i...", gamma, LW)
        # Less the flat Laplacian, with d_j d_i W^j taken as d_i of the divergence.
        rest = LW - dW - dW.swapaxes(0, 1) + delta * e("ii...->...", dW)
        return W + np.array([grid.poisson(divergence(rest[i]) + source[i]) for i in range(3)])

    A = M
    if abs(div_M).max() > 1e-13:
        A = M + killing(invert(vector, -np.array([grid.poisson(v) for v in div_M])))[0]
    mixed = e("ij...,jk...->ik...", A, g)
    A2 = e("ij...,ji...->...", mixed, mixed)

    def linear(u, potential):
        return u + grid.poisson(
            divergence(e("ij...,j...->i...", inv - delta, grid.gradient(u))) - potential * u
        )

    u = 0 * ricci
    for _ in range(30):
        residual = linear(u, ricci / 8) - grid.poisson((ricci - A2 * (1 + u) ** -7) / 8)
        if abs(residual).max() < 1e-11 * abs(u).max():
            return grid.integral(A2 * (1 + u) ** -7 - ricci * (1 + u)) / (16 * np.pi), u
        u = u - invert(lambda v, u=u: linear(v, ricci / 8 + 7 / 8 * A2 * (1 + u) ** -8), residual)
        if u.min() <= -1:
            raise ValueError("psi is not positive")
    raise RuntimeError("Newton did not converge")


def mass_and_psi(row, radii, degree):
    """For a row of the table, at this resolution."""
    grid = Grid(radii, degree, 3 * row["width"])
    mass, psi_minus_one = solve(wave_of(row), row["t"], grid)
    return np.array([mass, grid.at(psi_minus_one, np.array([row[axis] for axis in "xyz"]))])


def main():
    header, *lines = (SOURCE / "tests" / "data" / "masses.csv").read_text().splitlines()
    print(header)
    for line, row in zip(lines, table("masses.csv"), strict=True):
        fine = mass_and_psi(row, 120, 28)
        change = abs(mass_and_psi(row, 96, 20) / fine - 1)
        cells = dict(zip(header.split(","), line.split(","), strict=True))
        cells.update(adm_mass=f"{fine[0]:.12e}", psi_minus_1=f"{fine[1]:.10e}")
        cells.update(mass_change=f"{change[0]:.0e}", psi_change=f"{change[1]:.0e}")
        print(",".join(cells.values()), flush=True)


if __name__ == "__main__":
    main()
