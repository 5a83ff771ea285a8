format: 1
name: thaw
description: Two grains thaw in a warm stream over a hot floor. Small, but with most of what a checkpoint has to hold.
parameters: {end: 0.2}
dimension: 2
spacing: 0.05
domain: {min: [0, 0], max: [1.2, 0.6]}
time: {end: 0.2, step: auto}
gravity: [0, -1]
materials:
  water:
    type: fluid
    density: 1
    kinematic_viscosity: 0.05
    sound_speed: 10
    heat_capacity: 1
    conductivity: 0.05
    diffusivity: 0.01
  ice: {type: solid, density: 1, heat_capacity: 1, conductivity: 0.05}
  steel: {type: wall, conductivity: 0.05}
regions:
  - {name: channel, material: steel, shape: {enclosure: all}, fixed_temperature: "if(y < 0, 2, 1)"}
  - {material: water, temperature: 1, concentration: "x", jitter: 0.05, seed: 3}
  - name: grain
    material: ice
    temperature: -0.1
    shape: {repeat: {shape: {sphere: {center: [0.35, 0.3], diameter: 0.3}}, count: [2, 1], pitch: [0.45, 0]}}
openings:
  - {name: inlet, side: x-, material: water, temperature: 1, inflow: "0.5 * min(1, 20 * t)"}
  - {name: outlet, side: x+, material: water, pressure: 0}
transitions:
  - {below: ice, above: water, field: temperature, at: 0, latent_heat: 0.2}
output: {snapshot_every: 0.1, history_every: 0.02}
