"""The buttons that print an exam's documents."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseNotAllowed
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import get_language

from grader.courses.scoping import CourseScopedAdmin
from grader.exams.clashes import clash_warning, clashes
from grader.exams.documents.qr_codes import site_address
from grader.exams.models import Exam
from grader.exams.printouts import DOCUMENTS, order_document
from grader.web.addresses import public_address, warn_of_local_address
from problems.errors import ProblemError


class PrintingAdmin(CourseScopedAdmin[Exam]):
    extra_pages = {"print": "<int:pk>/print/"}

    def print_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        exam = get_object_or_404(self.get_queryset(request), pk=pk)
        if request.method != "POST":
            return HttpResponseNotAllowed(["POST"])
        document = request.POST.get("document", "")
        if document not in DOCUMENTS:
            raise Http404
        address = public_address(request, "/")
        try:
            printout = order_document(exam, document, address)
        except ProblemError as error:
            messages.error(request, error.text(get_language()))
            return redirect("admin:exams_exam_change", pk)
        if document == "tickets":
            warn_of_local_address(request, site_address(exam, address))
            if warning := clash_warning(clashes(exam)):
                messages.warning(request, warning)
        return redirect(printout)
