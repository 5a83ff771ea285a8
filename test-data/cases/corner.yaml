format: 1
name: corner
description: Dry grains that fill a box thinly slide into one corner, which unbalances the ranks that first shared it.
dimension: 2
spacing: 0.04
domain: {min: [0, 0], max: [4, 4]}
time: {end: 1.5, step: 2.5e-4}
gravity: [-4, -4]
materials:
  grain: {type: solid, density: 1}
  steel: {type: wall}
regions:
  - {material: steel, shape: {enclosure: all}}
  - name: grain
    material: grain
    shape:
      pack: {count: 60, diameter: [0.16, 0.2], gap: 0.1, seed: 1, within: {box: {min: [0, 0], max: [4, 4]}}}
