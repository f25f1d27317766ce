"""The buttons that print an exam's documents."""

from django.conf import settings
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseNotAllowed
from django.shortcuts import get_object_or_404, redirect
from django.urls import URLPattern, path
from django.utils.translation import get_language

from grader.courses.scoping import CourseScopedAdmin
from grader.exams.models import Exam
from grader.exams.printouts import DOCUMENTS, order_document
from problems.errors import ProblemError


class PrintingAdmin(CourseScopedAdmin[Exam]):
    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.print_view)
        return [path("<int:pk>/print/", view, name="exams_exam_print"), *super().get_urls()]

    def print_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        exam = get_object_or_404(self.get_queryset(request), pk=pk)
        if request.method != "POST":
            return HttpResponseNotAllowed(["POST"])
        document = request.POST.get("document", "")
        if document not in DOCUMENTS:
            raise Http404
        try:
            return redirect(
                order_document(exam, document, settings.BASE_URL or request.build_absolute_uri("/"))
            )
        except ProblemError as error:
            messages.error(request, error.text(get_language()))
            return redirect("admin:exams_exam_change", pk)
