site_name: Corridor
site_dir: build/site
use_directory_urls: false
theme:
  name: readthedocs
  highlightjs: false
extra_css: [site.css]
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn
nav:
  - index.md
  - tutorial.md
  - glossary.md
  - Uses:
      - envelopes.md
      - validate.md
      - compare.md
      - reports.md
      - python.md
  - Live operation:
      - realtime.md
      - service.md
      - restrictions.md
  - Drivers and devices:
      - advice.md
      - sfera.md
      - exports.md
  - Data:
      - own-data.md
      - open-data.md
      - examples.md
  - Studies:
      - simulator.md
      - calculator.md
      - tables.md
  - Reference:
      - commands.md
      - settings.md
      - api.md
      - formats.md
      - railml.md
      - railml3.md
      - railjson.md
  - Background:
      - trains.md
      - energy.md
      - brakes.md
      - method.md
      - direct.md
      - bound.md
      - figures.md
      - architecture.md
