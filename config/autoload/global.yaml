# Settings for every environment, kept in git. An installation's own belong in local.yaml.
log:
  level: info
