- id: scala-overloads
  name: scala-overloads
  description: Report conflicting Scala overloads and reordered overrides.
  entry: scala-overloads check
  language: node
  files: \.(scala|sc)$
  # Each run reads the whole project, so one run for all files is the quickest.
  require_serial: true

- id: scala-overloads-fix
  name: scala-overloads (fix)
  description: Rewrite conflicting Scala overloads.
  entry: scala-overloads fix
  language: node
  files: \.(scala|sc)$
  require_serial: true
