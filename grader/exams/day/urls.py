"""The addresses of the pages used on exam day."""

from django.urls import path

from grader.exams.day import student_views, ticket_views

urlpatterns = [
    # Short, so that the QR code is coarse enough for any camera.
    path("t/<slug:token>/", ticket_views.ticket_page, name="exam-ticket"),
    path("exams/", student_views.my_exams, name="my-exams"),
    path("exams/<int:pk>/", student_views.answers_page, name="exam-answers"),
    path("exams/<int:pk>/reading/", student_views.reading, name="exam-reading"),
]
