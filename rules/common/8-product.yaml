inputs:
  - id: product
    key: fastener.product
    type: text
    title: Catalogue product
    default: '"none"'
    silent: true
