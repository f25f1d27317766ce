from io import BytesIO

from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from problems.editor.forms import EXAMPLE
from problems.models import Problem


def upload(client, instructor, content):
    client.force_login(instructor)
    form = {"definition": EXAMPLE.replace("\n", "\r\n"), "picture": SimpleUploadedFile("wheel.png", content)}
    return client.post("/admin/problems/problem/add/", form)


def test_an_uploaded_picture_is_shown_with_the_problem(client, instructor):
    png = BytesIO()
    Image.new("RGB", (40, 30), "grey").save(png, "PNG")
    assert upload(client, instructor, png.getvalue()).status_code == 302
    page = client.get(f"/admin/problems/problem/{Problem.objects.get().pk}/change/").text
    assert 'href="data:image/png;base64,' in page
    assert "data-motion-url" not in page


def test_a_file_that_is_no_picture_is_refused_and_the_text_is_kept(client, instructor):
    page = upload(client, instructor, b"<svg/>")
    assert list(page.context["adminform"].form.errors) == ["picture"]
    assert "rim-speed" in page.text
    assert not Problem.objects.exists()
