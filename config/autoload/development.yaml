log:
  level: debug
http:
  showErrors: true
