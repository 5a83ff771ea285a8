format: 1
name: melting-grains
description: A small case for tests of restart. A dumbbell melts in two over a hot floor while melt freezes under a cold lid.
parameters: {end: 0.3, step: 0.001}
dimension: 2
spacing: 0.05
domain: {min: [0, 0], max: [1.5, 1], periodic: [x]}
time: {end: end, step: step}
gravity: [0.5, -1]
materials:
  metal: {type: solid, density: 1, heat_capacity: 1, conductivity: 0.05}
  melt: {type: fluid, density: 1, kinematic_viscosity: 0.05, sound_speed: 10, heat_capacity: 1, conductivity: 0.05}
  steel: {type: wall, conductivity: 0.05}
regions:
  - {material: melt, temperature: "100 - 48 * y"}
  - {name: box, material: steel, shape: {enclosure: all}, fixed_temperature: "if(y < 0.5, 120, 30)"}
  - name: dumbbell
    material: metal
    temperature: 35
    shape:
      union:
        - {sphere: {center: [0.45, 0.4], diameter: 0.4}}
        - {sphere: {center: [1.1, 0.4], diameter: 0.35}}
        - {box: {min: [0.45, 0.35], max: [1.1, 0.45]}}
transitions:
  - {below: metal, above: melt, field: temperature, at: 50, latent_heat: 5}
output: {snapshot_every: 0.05, history_every: 0.01}
