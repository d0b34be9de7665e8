# A fourth-party caller may be another dispatch center or a private service, and some policies treat the two differently.

questions:
  - id: psap_heard
    label: Another dispatch center is calling
    kind: heard
    words:
      [psap, sheriff's dispatch, sheriff dispatch, sheriffs dispatch, sheriff's office, police dispatch, police department,
       pd dispatch, fire dispatch, county dispatch, city dispatch, highway patrol, chp, 911 center, 911 dispatch]
