format: 1
name: everything
description: A small channel in which every feature acts within 200 steps. It is a test, and models nothing.
parameters: {end: 0.1}
dimension: 2
spacing: 0.025
domain: {min: [0, 0], max: [1.5, 0.75]}
time: {end: end, step: auto}
gravity: [0, "-2 * min(100 * t, 1)"]
materials:
  ice: {type: solid, density: 1, heat_capacity: 1, conductivity: 0.1}
  water: {type: fluid, density: 1, kinematic_viscosity: 0.02, sound_speed: 12, heat_capacity: 1.5, conductivity: 0.12, diffusivity: 0.05}
  oil: {type: fluid, density: 0.8, kinematic_viscosity: 0.05, reference_pressure: 144, heat_capacity: 1, conductivity: 0.05, diffusivity: 0.1}
  sugar: {type: solid, density: 0.8, heat_capacity: 1, conductivity: 0.05, diffusivity: 0.1}
  steel: {type: wall, conductivity: 0.1}
  teflon: {type: wall, slip: true}
regions:
  - {name: floor, material: steel, shape: {enclosure: all}, fixed_temperature: "if(x > 0.9 && x < 1.3 && y < 0, -6 - 10 * t, 1)"}
  - {name: lid, material: steel, shape: {enclosure: [y+]}, surface_velocity: [0.5, 0], heat_flux: 2}
  - {material: water, temperature: 1.5, velocity: [0.6, 0], jitter: 0.05}
  - {material: oil, shape: {where: "y > 0.55"}, temperature: 1, fixed_concentration: 1, velocity: [0.6, 0], jitter: 0.05}
  - {name: paddle, material: teflon, shape: {box: {min: [1.2, 0.35], max: [1.3, 0.45]}}, displacement: [0, "0.02 * (1 - cos(30 * t))"]}
  - name: dumbbell
    material: ice
    shape: {where: "hypot(abs(x - 0.4) - 0.13, y - 0.38) < 0.09 || abs(x - 0.4) < 0.13 && abs(y - 0.38) < 0.025"}
    temperature: "if(abs(x - 0.4) < 0.05, -0.1, -0.8)"
    velocity: [0.6, 0]
    angular_velocity: 1
  - {material: water, shape: {box: {min: [0.2, 0.075], max: [0.5, 0.2]}}, temperature: 0.05, velocity: [0.6, 0]}
  - name: twin
    material: ice
    shape: {repeat: {count: [2, 1], pitch: [0.175, 0], shape: {box: {min: [0.2, 0.075], max: [0.325, 0.2]}}}}
    temperature: -4
    velocity: [0.6, 0]
  - {material: water, shape: {sphere: {center: [0.85, 0.35], diameter: 0.15}}, temperature: -2.5, velocity: [0.6, 0]}
  - {name: crumb, material: ice, shape: {box: {min: [0.1, 0.45], max: [0.15, 0.5]}}, temperature: -0.1}
  - {name: lump, material: sugar, shape: {sphere: {center: [0.6, 0.65], diameter: 0.12}}, velocity: [2, 0], temperature: 1}
  - {name: post, material: sugar, fixed: true, shape: {box: {min: [0.675, 0.6], max: [0.8, 0.7]}}, temperature: 1}
openings:
  - {name: inlet, side: x-, material: water, shape: {where: "y < 0.55"}, inflow: "0.8 + y", temperature: 2}
  - {name: outlet, side: x+, material: water, pressure: 0}
transitions:
  - {below: ice, above: water, field: temperature, at: 0, hysteresis: 0.05, latent_heat: 0.4, stick: true}
  - {below: sugar, above: oil, field: concentration, at: 0.8, reversible: false}
output: {snapshot_every: 0.025, history_every: 0.005}
