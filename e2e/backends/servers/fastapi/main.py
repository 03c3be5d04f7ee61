"""Teams and their heroes, paged by offset and limit, and changed by PATCH.

It keeps to the API of Pydantic 1, which Debian 12 has, and which Pydantic 2 still accepts.
"""

import os
from datetime import datetime
from decimal import Decimal
from enum import Enum
from itertools import count

from fastapi import FastAPI, HTTPException, Query
from pydantic import BaseModel, Field, validator

app = FastAPI(title="Heroes")


class TeamCreate(BaseModel):
    name: str = Field(min_length=1, max_length=50)
    headquarters: str


class TeamPublic(TeamCreate):
    id: int


class TeamUpdate(BaseModel):
    name: str | None = Field(default=None, min_length=1, max_length=50)
    headquarters: str | None = None


class Rank(str, Enum):
    rookie = "rookie"
    veteran = "veteran"


class HeroOptions(BaseModel):
    motto: str | None = None
    age: int | None = Field(default=None, ge=0)
    fee: Decimal | None = None
    last_seen: datetime | None = None
    team_id: int | None = None
    # The next version of the API, for tests of what follows a change on the server.
    if os.environ.get("HEROES_HAVE_A_CITY"):
        city: str | None = None

    @validator("motto")
    def is_calm(cls, motto):
        if motto and motto.isupper():
            raise ValueError("a motto must not shout")
        return motto

    @validator("last_seen")
    def drop_zone(cls, time):
        """As a plain DateTime column of SQLite does."""
        return time and time.replace(tzinfo=None)


class HeroCreate(HeroOptions):
    name: str = Field(min_length=1, max_length=50)
    rank: Rank = Rank.rookie
    active: bool = True


class HeroPublic(HeroCreate):
    id: int


class HeroUpdate(HeroOptions):
    name: str | None = Field(default=None, min_length=1, max_length=50)
    rank: Rank | None = None
    active: bool | None = None


teams = {n: TeamPublic(id=n, name=f"Team {n:02}", headquarters=f"Tower {n}") for n in range(1, 4)}
heroes = {
    n: HeroPublic(id=n, name=f"Hero {n:02}", motto="Onward", age=20 + n, fee="12.50", team_id=1)
    for n in range(1, 46)
}
ids = count(100)


def find(table, key):
    if key not in table:
        raise HTTPException(status_code=404, detail="There is no such record")
    return table[key]


@app.get("/api/teams/")
def read_teams(offset: int = 0, limit: int = Query(default=100, le=100)) -> list[TeamPublic]:
    return list(teams.values())[offset : offset + limit]


@app.post("/api/teams/", status_code=201)
def create_team(team: TeamCreate) -> TeamPublic:
    key = next(ids)
    teams[key] = TeamPublic(id=key, **team.dict())
    return teams[key]


@app.get("/api/teams/{team_id}")
def read_team(team_id: int) -> TeamPublic:
    return find(teams, team_id)


@app.patch("/api/teams/{team_id}")
def update_team(team_id: int, team: TeamUpdate) -> TeamPublic:
    teams[team_id] = find(teams, team_id).copy(update=team.dict(exclude_unset=True))
    return teams[team_id]


@app.delete("/api/teams/{team_id}")
def delete_team(team_id: int):
    find(teams, team_id)
    if any(hero.team_id == team_id for hero in heroes.values()):
        raise HTTPException(status_code=409, detail="The team still has heroes")
    del teams[team_id]
    return {"ok": True}


@app.get("/api/heroes/")
def read_heroes(
    offset: int = 0, limit: int = Query(default=100, le=100), team_id: int | None = None
) -> list[HeroPublic]:
    found = [hero for hero in heroes.values() if team_id in (None, hero.team_id)]
    return found[offset : offset + limit]


@app.post("/api/heroes/", status_code=201)
def create_hero(hero: HeroCreate) -> HeroPublic:
    key = next(ids)
    heroes[key] = HeroPublic(id=key, **hero.dict())
    return heroes[key]


@app.get("/api/heroes/{hero_id}")
def read_hero(hero_id: int) -> HeroPublic:
    return find(heroes, hero_id)


@app.patch("/api/heroes/{hero_id}")
def update_hero(hero_id: int, hero: HeroUpdate) -> HeroPublic:
    heroes[hero_id] = find(heroes, hero_id).copy(update=hero.dict(exclude_unset=True))
    return heroes[hero_id]


@app.delete("/api/heroes/{hero_id}")
def delete_hero(hero_id: int):
    find(heroes, hero_id)
    del heroes[hero_id]
    return {"ok": True}
