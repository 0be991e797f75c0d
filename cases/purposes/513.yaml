format: 1
source: This project's own, for part 513
purposes:
  EBX-FACE: Build face_surfaces on elementary surfaces, though they are no advanced_faces.
  EBX-VOID: Keep a void of an elementary B-rep.
  EBX-MAP: Place a mapped copy of an elementary B-rep.
