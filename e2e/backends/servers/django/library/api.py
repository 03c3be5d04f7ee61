from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView
from rest_framework import exceptions, routers, serializers, viewsets

from .models import Author, Book, Loan


class AuthorSerializer(serializers.ModelSerializer):
    class Meta:
        model = Author
        fields = "__all__"


class BookSerializer(serializers.ModelSerializer):
    class Meta:
        model = Book
        fields = "__all__"


class LoanSerializer(serializers.ModelSerializer):
    class Meta:
        model = Loan
        fields = "__all__"


class Stale(exceptions.APIException):
    status_code = 409
    default_detail = "Stale version."


class AuthorViewSet(viewsets.ModelViewSet):
    queryset = Author.objects.all()
    serializer_class = AuthorSerializer
    search_fields = ["name"]


class BookViewSet(viewsets.ModelViewSet):
    queryset = Book.objects.all()
    serializer_class = BookSerializer
    search_fields = ["title"]


class LoanViewSet(viewsets.ModelViewSet):
    """A write names the version that it was made against, and one query checks that and writes."""

    queryset = Loan.objects.all()
    serializer_class = LoanSerializer

    def perform_update(self, serializer):
        loan, values = serializer.instance, serializer.validated_data
        version = values.pop("version", 0)
        if not self.queryset.filter(pk=loan.pk, version=version).update(**values, version=version + 1):
            raise Stale()
        loan.refresh_from_db()

    def perform_destroy(self, loan):
        version = self.request.query_params.get("version", 0)
        deleted, _ = self.queryset.filter(pk=loan.pk, version=version).delete()
        if not deleted:
            raise Stale()


router = routers.DefaultRouter()
router.register("authors", AuthorViewSet)
router.register("books", BookViewSet)
router.register("loans", LoanViewSet)

urlpatterns = [
    path("api/schema/", SpectacularAPIView.as_view()),
    path("api/", include(router.urls)),
]
