"""PDFs that take too long to make within a request.

An app names its makers in a module called `printouts`, and a view places an order:

    @maker("coursework.sheets")
    def sheets(order: Order) -> bytes: ...

    return redirect(order_printout(course, "coursework.sheets", title, {"group": group.pk}))
"""
