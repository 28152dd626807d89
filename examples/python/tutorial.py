"""A wave, its waveform and its mass, drawn into python.png. It needs matplotlib."""

import matplotlib.pyplot as plt
import numpy as np
import ttwave

figure, (left, middle, right) = plt.subplots(1, 3, figsize=(12, 3.7), layout="constrained")

# A wave on a plane.
wave = ttwave.Wave(l=3, m=2, profile=ttwave.Gaussian(amplitude=1e-4, center=0.5, width=1))
x = np.linspace(-8, 8, 300)
h = wave.cartesian(4.0, x, x[:, None], 1.0)  # t, x, y, z; the shape is (300, 300, 3, 3)

limit = abs(h[..., 2, 2]).max()
image = left.pcolormesh(x, x, h[..., 2, 2], cmap="RdBu_r", vmin=-limit, vmax=limit)
left.set(title="$h_{zz}$ at t = 4 and z = 1", xlabel="x", ylabel="y", aspect="equal")
figure.colorbar(image)

# Its waveform at null infinity, and as a code would extract it at r = 5.
u, mode = np.linspace(-4, 3, 141), ttwave.mode_index(3, 2)
far = ttwave.r_psi4_modes(wave, u, l_max=4)  # the shape is (141, 21)
near = ttwave.psi4_modes(wave, u + 5, r=5, l_max=4)
ttwave.write_multipole("exact_modes", u + 5, r=5, modes=near)

middle.plot(u, far[:, mode].real, label="null infinity")
middle.plot(u, 5 * near[:, mode].real, "--", label="r = 5")
middle.set(title=r"The mode (3, 2) of $r\,\Psi_4$", xlabel="t - r")
middle.legend()

# The Zerilli scalar, from the metric on a sphere.
sphere = ttwave.rwz.Sphere(radius=5, n_theta=8, n_phi=16)
value, dt, dr = ttwave.rwz.sample(wave, u + 5, sphere)
extracted = ttwave.rwz.Extractor(sphere, l_max=4).extract(value, dt, dr).Phi_even.value[:, mode]
exact = ttwave.rwz_scalar(wave, u + 5, r=5)

# A profile of your own, as a plain function. Its derivatives are found for you.
pulse = ttwave.make_autodiff_profile(lambda x: 2e-3 * np.exp(-x * x))
own = ttwave.Wave(profile=pulse.with_scale(1).with_support(-7, 7))

# Data that satisfy the full constraints. A weak wave's mass is the energy that it radiates.
data = ttwave.solve_constraints(own, t=0)
energy = ttwave.radiated_energy(own)
curvature = ttwave.kretschmann(data, data.time(), np.linspace(0, 5, 51), 0, 0)  # t, x, y, z
print(f"ADM mass {data.adm_mass():.6f}, radiated energy {energy:.6f}")

r = np.geomspace(0.05, 30, 200)
right.loglog(r, data.psi_minus_one(r, 0, 0), label="along x")
right.loglog(r, data.psi_minus_one(0, 0, r), label="along z")
right.loglog(r[r > 0.5], data.adm_mass() / (2 * r[r > 0.5]), "k:", label="M / 2r")
right.set(title=r"$\psi - 1$ of solved data", xlabel="r")
right.legend()
figure.savefig("python.png", dpi=80)
