# The manual as a site. `./dev docs` builds it. pages.py adds the pages that are not in docs/, and
# takes the order of all pages from the README.
site_name: ttwave
docs_dir: ..
exclude_docs: /site/
use_directory_urls: false
strict: true
hooks: [pages.py]
validation:
  omitted_files: info
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: readthedocs
  highlightjs: false  # which would come from the network. Pygments does that work.
  navigation_depth: 2
extra_css: [katex/katex.min.css, pygments.css, tables.css]
extra_javascript: [katex/katex.min.js, katex/contrib/auto-render.js, mathematics.js]

markdown_extensions:
  - tables
  - toc:
      permalink: true
      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }
  - pymdownx.highlight
  - pymdownx.arithmatex:
      generic: true
  - pymdownx.superfences:
      custom_fences:
        - name: math
          class: arithmatex
          format: !!python/object/apply:pymdownx.arithmatex.arithmatex_fenced_format { kwds: { mode: generic } }

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [../../interfaces/python]
          options:
            docstring_style: null
            filters: ["!^_", "^__call__$"]
            inherited_members: true
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            show_bases: false
            show_if_no_docstring: true
            show_labels: false
            show_signature_annotations: true
            show_source: false
