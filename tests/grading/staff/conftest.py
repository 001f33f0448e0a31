from tests.support.fixtures import staff

faulty = staff.faulty
strip = staff.strip
