target_sources(shoebox_commodore PRIVATE
    offer.cpp
)
