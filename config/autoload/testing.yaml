log:
  level: silent
security:
  bcryptCost: 4
