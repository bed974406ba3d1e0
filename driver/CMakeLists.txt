matcha_library(driver USES matcha-typecheck matcha-backend)
target_compile_definitions(matcha-driver PRIVATE MATCHA_VERSION="${PROJECT_VERSION}")

add_executable(matcha Main.cpp)
target_link_libraries(matcha PRIVATE matcha-driver)
