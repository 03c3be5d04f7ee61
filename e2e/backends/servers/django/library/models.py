from django.db import models


class Author(models.Model):
    name = models.CharField(max_length=100)
    born = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["id"]


class Book(models.Model):
    title = models.CharField(max_length=100, unique=True)
    author = models.ForeignKey(Author, on_delete=models.CASCADE)
    notes = models.TextField(blank=True)
    binding = models.CharField(
        max_length=10, blank=True, choices=[("cloth", "Cloth"), ("paper", "Paper")]
    )
    price = models.DecimalField(max_digits=6, decimal_places=2, null=True, blank=True)
    in_print = models.BooleanField(default=True)
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]


class Loan(models.Model):
    borrower = models.CharField(max_length=100)
    remark = models.CharField(max_length=100, blank=True)
    desk = models.CharField(max_length=100, blank=True)
    version = models.IntegerField(default=1)

    class Meta:
        ordering = ["id"]
