"""A model answer to the exercise ng-routes."""

from deadhead import Duals, Label, Service, Town


def price(town: Town, duals: Duals) -> list[list[Service]]:
    distance = town.distances(duals.price)
    services = town.services()
    by_load: list[list[Label]] = [[] for _ in range(town.capacity + 1)]
    by_load[0].append(Label.at_depot(town, -duals.fleet))
    kept: list[list[Label]] = [[] for _ in range(town.vertices)]
    routes = []
    for labels in by_load:
        for label in sorted(labels, key=lambda each: each.reduced_cost):
            rivals = kept[label.vertex]
            if any(rival.reduced_cost <= label.reduced_cost and rival.memory <= label.memory for rival in rivals):
                continue
            if label.route:
                rivals.append(label)
                if label.reduced_cost + distance[label.vertex][town.depot] < -1e-6:
                    routes.append(label.route)
            for service in services:
                load = label.load + town.edges[service.edge].demand
                if load <= town.capacity and service.edge not in label.memory:
                    cost = label.reduced_cost + distance[label.vertex][service.start] - duals.reward[service.edge]
                    memory = label.memory & duals.ng_sets[service.edge] | {service.edge}
                    by_load[load].append(label.extend(service, load, cost, memory))
    return routes
