// Each character on a page of its own, for problems/printing/fonts.py.

#set page(width: 30pt, height: 30pt, margin: 0pt)
#set text(font: "New Computer Modern", top-edge: 1em, overhang: false)
#for character in json(bytes(sys.inputs.characters)) {
  page(place(top + left, box(text(dir: ltr, character))))
}
